@echo off
rem Starts descm from an unpacked archive. DESCM_OPTS holds further JVM options, such as -Xmx8g.
setlocal
set "DESCM_JAVA=java"
if defined JAVA_HOME set "DESCM_JAVA=%JAVA_HOME%\bin\java"
"%DESCM_JAVA%" -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% %DESCM_OPTS% -jar "%~dp0..\lib\descm.jar" %*
exit /b %ERRORLEVEL%
