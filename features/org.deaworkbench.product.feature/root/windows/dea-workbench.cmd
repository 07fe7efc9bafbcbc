@echo off
rem Opens the workbench, for a double click or a shortcut.
call "%~dp0dea.cmd" workbench %* || pause
