@echo off
rem Starts VS Code in a profile that holds only this suite. Arguments go to VS Code.
rem BEANERY_EDITOR names another editor, and BEANERY_PROFILE another folder for the profile.
setlocal DisableDelayedExpansion
set "found="

set "editor=%BEANERY_EDITOR%"
if defined editor if not exist "%editor%" for %%C in ("%editor%.cmd" "%editor%") do if not "%%~$PATH:C"=="" set "found=%%~$PATH:C"
if defined found set "editor=%found%"
for %%C in (code.cmd codium.cmd code-insiders.cmd) do if not defined editor set "editor=%%~$PATH:C"
for %%D in ("%LOCALAPPDATA%\Programs" "%ProgramFiles%") do if not defined editor if exist "%%~D\Microsoft VS Code\bin\code.cmd" set "editor=%%~D\Microsoft VS Code\bin\code.cmd"
if not defined editor goto missing
if not exist "%editor%" goto missing

set "profile=%BEANERY_PROFILE%"
if not defined profile set "profile=%LOCALAPPDATA%\@ID@"
set "here=%~dp0"
if not exist "%here%extensions\order.txt" goto packed

rem With this set, VS Code ignores the folders below and uses the user's own.
set "VSCODE_PORTABLE="

if not exist "%profile%\data\User" mkdir "%profile%\data\User"
if not exist "%profile%\data\User\settings.json" type "%here%settings.json" >"%profile%\data\User\settings.json"

if exist "%profile%\installed-@BUILD@" goto start
echo Setting up. This happens once.
rem One at a time and in order, so that VS Code asks no Marketplace for a dependency.
for /f "usebackq delims=" %%V in ("%here%extensions\order.txt") do (
  call "%editor%" --user-data-dir "%profile%\data" --extensions-dir "%profile%\extensions" --force --install-extension "%here%extensions\%%V"
  if errorlevel 1 goto failed
)
type nul >"%profile%\installed-@BUILD@"

:start
call "%editor%" --user-data-dir "%profile%\data" --extensions-dir "%profile%\extensions" %*
exit /b %errorlevel%

:missing
echo Visual Studio Code was not found. Install it, or set BEANERY_EDITOR to your editor's command. 1>&2
goto stop
:packed
echo Extract the whole ZIP first, and start this file from there. 1>&2
goto stop
:failed
echo An extension could not be installed. The next start tries again. 1>&2
:stop
pause
exit /b 1
