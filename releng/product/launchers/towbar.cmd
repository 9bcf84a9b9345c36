@echo off
rem Starts Towbar. TOWBAR_HOME moves the user's state; TOWBAR_JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion

set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME:"=%\bin\"
if exist "%~dp0runtime\bin\java.exe" set "bin=%~dp0runtime\bin\"
if defined bin if exist "%bin%java.exe" goto found
set "bin="
java -version >nul 2>&1
if not errorlevel 1 goto found
echo towbar: this download has no Java of its own. Install Java 17 or later, or set JAVA_HOME. 1>&2
rem Started with a double click, the console would close before the message was read.
if "%~1"=="" pause
exit /b 2

:found
rem No folder is passed as an option: Java would take a backslash at its end as escaping the quote.
set "options=-XX:-UsePerfData -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8"
set "classes=%~dp0lib\launcher.jar;%~dp0lib\equinox.jar"

if "%~1"=="" goto window
if "%~2"=="" if "%~1"=="workbench" goto window
if "%~2"=="" if not "%~x1"=="" if exist "%~1" goto window
if "%~3"=="" if "%~1"=="workbench" if exist "%~2" goto window
"%bin%java.exe" %options% %TOWBAR_JAVA_OPTS% -cp "%classes%" org.towbar.launcher.Main %*
exit /b %errorlevel%

:window
rem javaw has no console, and start lets this one close.
start "" "%bin%javaw.exe" %options% -Dtowbar.noConsole=true %TOWBAR_JAVA_OPTS% -cp "%classes%" org.towbar.launcher.Main %*
exit /b 0
