int done = 5;
goto HALT;
done: print(done, "\n");
goto __temp;
HALT: goto done;
__temp: print("end\n");
