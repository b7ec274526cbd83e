start: print(1);
goto start;
goto finish;
goto finish;
