// t and u are both eliminated, giving x-y2; then an error for the string.
ring r = 0,(t,u,x,y),lp;
eliminate(ideal(x-t, y-u, t-u2), t, u);
eliminate(ideal(x-t, y-u, t-u2), t, "banana");
