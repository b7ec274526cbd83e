Program(3,3,1)
Variable(1,3) Read
ProcCall(0,L1)
EndProg
Procedure(0,3,3,L1,1)
ValParam(0,0) Read
ProcCall(0,L1)
EndProc(0)
