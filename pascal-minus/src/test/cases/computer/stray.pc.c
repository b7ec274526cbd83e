Program(3,0,1) EndProg
Write
