% Four of Octave's functions, which call AMOS, on 20,000 points of the right half-plane.
rand("seed", 1);
z = 30 * rand(1, 20000) .* exp(1i * pi * (rand(1, 20000) - 0.5));
least = Inf;
for round = 1:15
  tic;
  f = [besselj(1.3, z); besselk(0, z); besselh(2.5, 1, z); airy(0, z / 3)];
  least = min(least, toc);
end
printf("%.17g\n", least, abs(f(:, 1:100:end)));
