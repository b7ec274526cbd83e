{ Lists the words of its input in alphabetical order, each with its count. }
program Concordance(input, output);
const
  longest = 20;
type
  Spelling = packed array [1..longest] of char;
  Tree = ^Node;
  Node = record
    key: Spelling;
    count: 1..maxint;
    left, right: Tree;
  end;
var
  root: Tree;
  letters: set of char;
  current: Spelling;

procedure ReadWord(var w: Spelling);
var size, i: 0..longest;
begin
  size := 0;
  repeat
    if size < longest then
    begin size := size + 1; w[size] := input^ end;
    get(input)
  until not (input^ in letters);
  for i := longest downto size + 1 do w[i] := ' '
end;

procedure Insert(var t: Tree);
begin
  if t = nil then
  begin
    new(t);
    with t^ do
    begin key := current; count := 1; left := nil; right := nil end
  end
  else if current < t^.key then Insert(t^.left)
  else if current > t^.key then Insert(t^.right)
  else t^.count := t^.count + 1
end;

procedure Walk(t: Tree; procedure visit(n: Node));
begin
  if t <> nil then
  begin Walk(t^.left, visit); visit(t^); Walk(t^.right, visit) end
end;

procedure Print(n: Node);
begin writeln(n.key, n.count:6) end;

begin
  letters := ['a'..'z', 'A'..'Z', ''''];
  root := nil;
  while not eof do
    if input^ in letters then
    begin ReadWord(current); Insert(root) end
    else get(input);
  Walk(root, Print)
end.
