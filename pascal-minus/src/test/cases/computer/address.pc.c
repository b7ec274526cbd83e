Program(3,1,1)
Constant(-5) Value(1) Write
EndProg
