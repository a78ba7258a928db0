@echo off
rem Builds target\phifront.jar if it is missing, then runs it. Delete the jar to rebuild.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not exist "%~dp0target\phifront.jar" (
  echo Building phifront... 1>&2
  call mvn -q -B -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip=true package 1>&2 || exit /b 1
)
rem Java refuses two collectors, so the caller's wins.
set "GC=-XX:+UseSerialGC"
set "THEIRS=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
if not "%THEIRS:GC =%"=="%THEIRS%" set "GC="
"%JAVA%" %GC% %JAVA_OPTS% -jar "%~dp0target\phifront.jar" %*
exit /b %ERRORLEVEL%
