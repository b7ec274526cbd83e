real huge = 1.0e200;
huge = huge * huge;
