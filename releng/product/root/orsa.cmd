@echo off
rem Starts ORSA Studio in Equinox. ORSA_JAVA_OPTIONS adds options for the Java runtime.
setlocal
set "ORSA_HOME=%~dp0."
set "ORSA_JAVA=java"
if defined JAVA_HOME set "ORSA_JAVA=%JAVA_HOME%\bin\java"
"%ORSA_JAVA%" -version >nul 2>nul
if errorlevel 1 (
  echo orsa: error: Java 17 or later is needed; put it on the PATH or set JAVA_HOME 1>&2
  exit /b 1
)

rem Equinox must write its state somewhere. A folder for each run leaves the installation untouched and lets runs overlap.
:state
set "ORSA_STATE=%TEMP%\orsa.%RANDOM%%RANDOM%"
if exist "%ORSA_STATE%" goto state
mkdir "%ORSA_STATE%" || exit /b 1

rem Only the workbench loads the workbench's bundles.
set "ORSA_STUDIO="
if "%~1"=="studio" set "ORSA_STUDIO=-Dorg.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/studio.info"
for %%L in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "ORSA_LAUNCHER=%%~fL"

"%ORSA_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8 -Djava.awt.headless=true ^
  "-Dorsa.home=%ORSA_HOME%" %ORSA_STUDIO% "-Dosgi.configuration.area=%ORSA_STATE%" ^
  -Dosgi.instance.area=@none -Dosgi.user.area=@none %ORSA_JAVA_OPTIONS% -jar "%ORSA_LAUNCHER%" %*
set "ORSA_STATUS=%ERRORLEVEL%"
rem Windows lets go of the folder only once Java has ended.
rmdir /s /q "%ORSA_STATE%" 2>nul
exit /b %ORSA_STATUS%
