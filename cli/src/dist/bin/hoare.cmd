@echo off
rem Starts hoare. JAVA_HOME picks the JVM, and HOARE_OPTS gives it further options.
setlocal
set "HOARE_JAVA=java"
if defined JAVA_HOME set "HOARE_JAVA=%JAVA_HOME%\bin\java"
"%HOARE_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED %HOARE_OPTS% -cp "%~dp0..\lib\hoare.jar" hoare.cli.Main %*
exit /b %ERRORLEVEL%
