@echo off
rem Runs Gearwise from an unpacked zip.
setlocal

set "GEARWISE_JAVA=java"
if defined JAVA_HOME set "GEARWISE_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%GEARWISE_JAVA%" goto noJava) else (where /q java || goto noJava)

set "GEARWISE_FLAGS=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "GEARWISE_FLAGS="

rem Gearwise writes UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "GEARWISE_CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%GEARWISE_JAVA%" -Xlog:disable %GEARWISE_FLAGS% %GEARWISE_OPTS% -cp "%~dp0..\gearwise.jar" gearwise.cli.Main %*
set "GEARWISE_STATUS=%ERRORLEVEL%"
chcp %GEARWISE_CODE_PAGE% <nul >nul
exit /b %GEARWISE_STATUS%

:noJava
echo gearwise: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 2
