@echo off
setlocal DisableDelayedExpansion
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto missing
if not defined JAVA_HOME where /q java.exe || goto missing
"%java%" @JVM@ -jar "%~dp0..\lib\@NAME@.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo @NAME@: error: Java 17 or later is needed, and "%java%" was not found
exit /b 2
