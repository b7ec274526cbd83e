int x;
here: x = 1;
goto x;
