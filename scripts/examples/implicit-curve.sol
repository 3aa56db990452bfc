// The equation of the curve t -> (t^2 - 1, t^3 - t), and its singular point.
ring r = 0,(t,x,y),dp;
ideal curve = eliminate(ideal(x - (t^2 - 1), y - (t^3 - t)), t);
curve;

ring plane = 0,(x,y),dp;
poly f = imap(r, curve)[1];
solve(ideal(f, diff(f,x), diff(f,y)));
