Program(4,2,1)
Variable(0,4) Constant(1) Assign(1)
EndProg
