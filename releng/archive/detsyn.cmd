@echo off
rem Starts Detsyn. JAVA_HOME chooses the Java, and DETSYN_JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion

set "lib=%~dp0..\lib"
set "java="
rem Only the path is searched, and not the current folder.
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" (
  echo error: Detsyn needs Java 17 or later, and found none. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem This option came with Java 17, so an older one refuses it.
"%java%" -Xlog:async -version >nul 2>&1
if errorlevel 1 (
  echo error: Detsyn needs Java 17 or later, and "%java%" is older. Set JAVA_HOME to a newer one. 1>&2
  exit /b 2
)

"%java%" -XX:+UseSerialGC -Xlog:disable -Dguice_bytecode_gen_option=DISABLED %DETSYN_JAVA_OPTS% -cp "%lib%\detsyn.jar;%lib%\llm\*" org.detsyn.cli.internal.Main %*
exit /b %ERRORLEVEL%
