@echo off
rem Runs Nerode from its unpacked archive. PowerShell takes nerode.ps1 in its place.
setlocal DisableDelayedExpansion
set "NERODE_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "NERODE_JAVA=%JAVA_HOME%\bin\java.exe"
set "NERODE_JAR=%~dp0..\lib\nerode.jar"
rem Many small files are done before the optimizing compiler pays off.
if "%~1"=="grade" set "JAVA_OPTS=-XX:TieredStopAtLevel=1 %JAVA_OPTS%"
rem As arguments they would lose whatever the code page lacks.
set NERODE_ARGUMENTS=%*

rem chcp would swallow piped input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "NERODE_PAGE=%%p"
chcp 65001 <nul >nul
"%NERODE_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%NERODE_JAR%" --arguments-in-variable
set "NERODE_STATUS=%ERRORLEVEL%"
if defined NERODE_PAGE chcp %NERODE_PAGE% <nul >nul
if "%NERODE_STATUS%"=="0" exit /b 0

rem A Java that cannot start exits with 1 too, which would read as a verdict.
"%NERODE_JAVA%" --dry-run %JAVA_OPTS% -jar "%NERODE_JAR%" <nul >nul 2>&1 && exit /b %NERODE_STATUS%
echo nerode: No Java that can run Nerode was found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 2
