#include "pascal.h"

/* Code may be laid out freely, with labels of any name. */
Procedure(1,3,4,Down,0)
  ValParam(0,0) Value(1) Do(done)
  ValParam(0,0) Value(1) Write
  ValParam(0,0) Value(1) Constant(-1) Add
  ProcCall(1,Down) // the static link is the program's frame
DefAddr(done)
EndProc(1)

Program(3,4,0)
  Constant(1)
  ProcCall(0,Down)
EndProg
