# Runs Nerode from its unpacked archive, in PowerShell 5 or later.
$java = 'java'
if ($env:JAVA_HOME -and (Test-Path -LiteralPath "$env:JAVA_HOME/bin/java.exe")) { $java = "$env:JAVA_HOME/bin/java.exe" }
$advice = 'Install Java 17 or newer, or set JAVA_HOME.'
if (-not (Get-Command $java -ErrorAction Ignore)) {
  [Console]::Error.WriteLine("nerode: Java was not found. $advice")
  exit 2
}

$options = @('-Xlog:disable', '-Xlog:all=warning:stderr', '-XX:+UseSerialGC', '-XX:-UsePerfData')
# Many small files are done before the optimizing compiler pays off.
if ($args.Count -gt 0 -and $args[0] -eq 'grade') { $options += '-XX:TieredStopAtLevel=1' }
if ($env:JAVA_OPTS) { $options += -split $env:JAVA_OPTS }
$options += '-jar', "$PSScriptRoot/../lib/nerode.jar"

# As arguments they would lose quotes, empty strings and whatever the code page lacks.
$words = foreach ($argument in $args) {
  # PowerShell reads 007 as a number, but keeps its spelling, and a,b as a list.
  $word = if ($argument -is [array]) { $argument -join ',' } else { $argument.psobject.ToString() }
  if ($word -match '^[^\s"]+$') { $word } else { '"' + ($word -replace '(\\*)"', '$1$1\"' -replace '(\\+)$', '$1$1') + '"' }
}

$encoding = [Console]::OutputEncoding
$OutputEncoding = New-Object Text.UTF8Encoding $false
try {
  [Console]::OutputEncoding = $OutputEncoding
  $env:NERODE_ARGUMENTS = $words -join ' '
  if ($MyInvocation.ExpectingInput) { $input | & $java @options --arguments-in-variable }
  else { & $java @options --arguments-in-variable }
  $status = $LASTEXITCODE
} finally {
  [Console]::OutputEncoding = $encoding
  $env:NERODE_ARGUMENTS = $null
}

# A Java that cannot start exits with 1 too, which would read as a verdict.
if ($status -ne 0) {
  $ErrorActionPreference = 'Continue'
  & $java --dry-run @options *> $null
  if ($LASTEXITCODE -ne 0) {
    [Console]::Error.WriteLine("nerode: $java cannot run Nerode. $advice")
    exit 2
  }
}
exit $status
