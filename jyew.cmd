@echo off
rem Runs jyew from this checkout, building it first if its sources have changed.
powershell -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "%~dp0scripts\build-if-changed.ps1"
if errorlevel 1 exit /b 1
"%~dp0cli\target\jyew\bin\jyew.cmd" %*
