@echo off
rem Runs jyew from this checkout, building it first if its sources have changed.
setlocal
set "JYEW_ROOT=%~dp0"
set "JYEW_JAVA=java"
if defined JAVA_HOME set "JYEW_JAVA=%JAVA_HOME%\bin\java.exe"

powershell -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "%JYEW_ROOT%scripts\build-if-changed.ps1"
if errorlevel 1 exit /b 1

rem The optimising compiler pays for itself in a process that builds many times, if it has cores to spare.
set "JYEW_TIER=-XX:TieredStopAtLevel=1"
if %NUMBER_OF_PROCESSORS% GTR 2 if "%~1"=="serve" set "JYEW_TIER=-XX:+TieredCompilation"
if %NUMBER_OF_PROCESSORS% GTR 2 if "%~1"=="watch" set "JYEW_TIER=-XX:+TieredCompilation"

"%JYEW_JAVA%" -XX:+UseParallelGC %JYEW_TIER% -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%JYEW_ROOT%cli\target\jyew\lib\*" dev.jyew.cli.Main %*
exit /b %errorlevel%
