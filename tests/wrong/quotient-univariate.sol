// x4-2 and y2-2.
ring r = 0,(x,y),dp; qring q = std(ideal(x2-y));
finduni(ideal(y2-2));
