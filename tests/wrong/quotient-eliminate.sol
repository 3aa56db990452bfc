// x2, then 5x2-4.
ring r = 0,(x,y),dp; qring q = std(ideal(x2+y2-1));
eliminate(ideal(x2), y);
eliminate(ideal(x-2y), y);
