goto middle;
print("first ");
middle: print("second ");
goto last;
print("third ");
last: print("fourth\n");
