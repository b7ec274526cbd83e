function one() return 1;
if one() then return 2;
