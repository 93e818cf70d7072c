@echo off
rem Runs Nerode from its unpacked archive.
setlocal
set "NERODE_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "NERODE_JAVA=%JAVA_HOME%\bin\java.exe"
if not "%NERODE_JAVA%"=="java" goto run
where /q java && goto run
echo nerode: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 2

:run
rem Many small files are done before the optimizing compiler pays off.
if "%~1"=="grade" set "JAVA_OPTS=-XX:TieredStopAtLevel=1 %JAVA_OPTS%"
"%NERODE_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\nerode.jar" %*
exit /b %ERRORLEVEL%
