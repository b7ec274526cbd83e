Program(5,0,1)
Variable(0,3) Value(2) Add Write
EndProg
