Program(3,1,1)
Constant(1) Constant(2) Add Write
EndProg
