Program(3,1,1)
Constant(1) Add
EndProg
Procedure(0,3,1,L1,1)
DefAddr(L2) Constant(1) Goto(L2)
EndProc(0)
