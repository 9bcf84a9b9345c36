@echo off
rem Starts Towbar. TOWBAR_HOME moves the user's state; TOWBAR_JAVA_OPTS adds JVM options.
setlocal
set "install=%~dp0"
set "install=%install:~0,-1%"

set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if exist "%install%\runtime\bin\java.exe" set "java=%install%\runtime\bin\java.exe"
if not "%java%"=="java" goto found
where /q java && goto found
echo towbar: this download needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:found
if not defined TOWBAR_HOME set "TOWBAR_HOME=%USERPROFILE%\.towbar"
rem What is cached holds for one build in one place.
set /p build=<"%install%\lib\build-id"
set "place=%install:\=_%"
set "place=%place::=%"

"%java%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 %TOWBAR_JAVA_OPTS% ^
  "-Dtowbar.install=%install%" "-Dtowbar.home=%TOWBAR_HOME%" ^
  "-Dtowbar.cache=%TOWBAR_HOME%\cache\%build%%place%" ^
  -cp "%install%\lib\launcher.jar;%install%\lib\equinox.jar" org.towbar.launcher.Main %*
exit /b %errorlevel%
