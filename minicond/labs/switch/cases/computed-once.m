int state = 1;
switch state of
  case 1: state = 2;
  case 2: state = 3;
end;
print(state, "\n");
