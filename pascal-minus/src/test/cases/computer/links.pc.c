Program(3,3,1)
ProcCall(0,L1)
EndProg
Procedure(0,3,2,L1,1)
Variable(0,2) Constant(99) Assign(1)
EndProc(0)
