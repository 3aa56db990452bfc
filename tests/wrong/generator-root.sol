// The generator is the root near 1.000167+1.000000i, whatever the digits.
ring r = (0,a),x,dp; minpoly = ((a-1)^2+4)*((a-1)^2+1) - (a-1)/1000;
solve(x-a, 3);
solve(x-a, 10);
