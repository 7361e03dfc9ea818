@echo off
rem Starts jyew.
setlocal
set "JYEW_JAVA=java"
if defined JAVA_HOME set "JYEW_JAVA=%JAVA_HOME%\bin\java.exe"

rem The optimising compiler pays for itself in a process that builds many times, if it has cores to spare.
set "JYEW_TIER=-XX:TieredStopAtLevel=1"
if %NUMBER_OF_PROCESSORS% GTR 2 if "%~1"=="serve" set "JYEW_TIER=-XX:+TieredCompilation"
if %NUMBER_OF_PROCESSORS% GTR 2 if "%~1"=="watch" set "JYEW_TIER=-XX:+TieredCompilation"

"%JYEW_JAVA%" -XX:+UseParallelGC -Xmn160m %JYEW_TIER% --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.jyew.cli.Main %*
exit /b %errorlevel%
