@echo off
rem Starts DEA Workbench. DEA_JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "DEA_HOME=%~dp0"
set "DEA_JAVA="
for %%J in (java.exe) do set "DEA_JAVA=%%~$PATH:J"
if not defined JAVA_HOME goto check_java
rem It is often set with quotes.
set "DEA_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check_java
if not defined DEA_JAVA goto no_java
if not exist "%DEA_JAVA%" goto no_java
rem No Java before 17 knows this option.
"%DEA_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto no_java

rem Each pair of a Java and a product has a folder for its class archive, which ClassArchive fills.
set "DEA_CLASSES="
if not defined DEA_USER_HOME set "DEA_USER_HOME=%USERPROFILE%\.dea-workbench"
if not defined DEA_CACHE set "DEA_CACHE=%DEA_USER_HOME%\cache"
if "%DEA_CACHE%"=="off" goto start
set "DEA_PAIR=%DEA_HOME:~-50%%DEA_JAVA:~-50%"
set "DEA_PAIR=%DEA_PAIR:\=-%"
set "DEA_FOLDER=%DEA_CACHE%\classes-%DEA_PAIR::=%"
set DEA_CLASSES="-Ddea.classArchive=%DEA_FOLDER%"
rem An archive that was cut short crashes Java 17, so a file beside it is named for its size.
for %%A in ("%DEA_FOLDER%\classes.jsa") do if exist "%%~A" if exist "%%~A.%%~zA" set DEA_CLASSES=%DEA_CLASSES% "-XX:SharedArchiveFile=%DEA_FOLDER%\classes.jsa"
for %%A in ("%DEA_FOLDER%\classes.aot") do if exist "%%~A" if exist "%%~A.%%~zA" set DEA_CLASSES=%DEA_CLASSES% -XX:+IgnoreUnrecognizedVMOptions "-XX:AOTCache=%DEA_FOLDER%\classes.aot"

:start
rem Java refuses to start with two collectors.
set "DEA_COLLECTOR="
set | findstr /i /b "DEA_JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr "+UseSerialGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul && set "DEA_COLLECTOR=-XX:-UseParallelGC"
"%DEA_JAVA%" %DEA_CLASSES% "@%DEA_HOME%lib\java.options" %DEA_COLLECTOR% "-Ddea.home=%DEA_HOME%." %DEA_JAVA_OPTS% -cp "%DEA_HOME%lib\*" org.deaworkbench.cli.internal.Main %*
exit /b %errorlevel%

:no_java
echo dea: Java 17 or later is needed, and was not found. Install it, or set JAVA_HOME. 1>&2
exit /b 1
