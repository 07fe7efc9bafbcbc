@echo off
rem Starts DEA Workbench. DEA_JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "DEA_JAVA=java"
if defined JAVA_HOME set "DEA_JAVA=%JAVA_HOME%\bin\java"
"%DEA_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo dea: Java 17 or later is needed, and was not found. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%DEA_JAVA%" -XX:+UseParallelGC -Djava.awt.headless=true "-Ddea.home=%~dp0." %DEA_JAVA_OPTS% -cp "%~dp0lib\*" org.deaworkbench.cli.internal.Main %*
exit /b %errorlevel%
