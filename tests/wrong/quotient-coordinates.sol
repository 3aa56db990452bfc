// The same as for ideal(x2-2, y2-3) in r.
ring r = 0,(x,y),dp; qring q = std(ideal(y2-3));
gianni(ideal(x2-2));
rur(ideal(x2-2));
