@echo off
rem Starts jyew.
setlocal
set "JYEW_JAVA=java"
if defined JAVA_HOME set "JYEW_JAVA=%JAVA_HOME%\bin\java.exe"

rem Only Java 17 and later know this option.
"%JYEW_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo error: jyew needs a JDK, version 17 or later. Install one, and point JAVA_HOME at it. 1>&2
  exit /b 1
)

rem The JVM refuses two collectors, so the user's choice replaces ours.
set "JYEW_COLLECTOR=-XX:+UseParallelGC -Xmn160m"
if "%~1"=="lsp" set "JYEW_COLLECTOR=-XX:+UseSerialGC -Xms128m -Xmn64m"
set | findstr /r /i /c:"^[_A-Z]*JAVA[_A-Z]*=.*-XX:+Use[A-Za-z1]*GC" >nul && set "JYEW_COLLECTOR="

rem The optimising compiler pays for itself in a process that builds many times, if it has cores to spare.
set "JYEW_TIER=-XX:TieredStopAtLevel=1"
if %NUMBER_OF_PROCESSORS% GTR 2 if "%~1"=="serve" set "JYEW_TIER=-XX:+TieredCompilation"
if %NUMBER_OF_PROCESSORS% GTR 2 if "%~1"=="watch" set "JYEW_TIER=-XX:+TieredCompilation"

"%JYEW_JAVA%" %JYEW_COLLECTOR% %JYEW_TIER% --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.jyew.cli.Main %*
exit /b %errorlevel%
