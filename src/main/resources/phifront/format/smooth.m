function out = smooth(y, derivative)
% SMOOTH  The limit curve at each sample, or its derivative per step. Divide that by dx^derivative.
{{#header}}% {{.}}
{{/header}}

s.degree = {{degree}};
s.bandwidth = {{bandwidth}};
s.support = {{support}};  % phi is 0 beyond this
s.interpolates = {{interpolates}};  % whether each step keeps the samples
s.fits_once = {{filter}};  % whether the samples get one fit, and later steps only interpolate
s.full_ends = {{full}};  % whether a window keeps its length at an end
s.levels = [{{levels}}];  % the steps that settle an end, for each derivative that is proven to exist
s.half = {{half}};  % the mask runs from -half to half
s.stride = {{stride}};  % near an end, the rows from one fit to the next; those between are blended
s.start = {{start}};  % the samples that decide an end

if nargin < 2, derivative = 0; end
if ~isvector(y) || numel(y) < 2 || ~all(isfinite(y))
  error('y must be two or more finite numbers in a row or a column');
end
if ~ismember(derivative, 0:numel(s.levels) - 1)
  error('this scheme is proven to have derivatives up to order %d', numel(s.levels) - 1);
end
s.mask = build_mask(s);
f = double(y(:));
if s.fits_once
  f = subdivide(s, f, end_rules(s, min(numel(f), s.start)));
  out = reshape(f(1:2:end), size(y));
  return
end
stride = 1;
while numel(f) < s.start  % short data are refined until their ends lie apart
  f = subdivide(s, f, end_rules(s, numel(f)));
  stride = 2 * stride;
end
limit = limit_filter(s.mask, derivative);
rules = end_rules(s, s.start);
out = [near_start(s, f(1:s.start), derivative, rules, limit)
       conv(differences(f, derivative), limit, 'valid')
       flipud(near_start(s, f(end:-1:end - s.start + 1), derivative, rules, limit)) * (-1)^derivative];
out = reshape(out(1:stride:end) * stride^derivative, size(y));
end

function value = phi(x)
value = {{phi}};
end

function rule = local_fit(s, t, terms, at)
% For each place of at, the rule that gives the value there of the polynomial fitted at t; empty if too few t carry weight.
inside = abs(t) < 1 & abs(t) <= s.support;
scales = zeros(size(t));
scales(inside) = sqrt(max(0, phi(abs(t(inside)))));
used = t(scales > 1e-100);
rule = [];
if numel(used) >= terms
  middle = mean(used);
  width = max(used) - min(used) + (numel(used) == 1);
  [q, r] = qr(scales .* ((t - middle) / width) .^ (0:terms - 1), 0);
  rule = scales .* (q * (r' \ ((at - middle) / width) .^ ((0:terms - 1)')));
end
end

function mask = build_mask(s)
nodes = (-s.half:s.half)';
mask = double(nodes == 0);
for parity = s.interpolates:1
  own = mod(nodes, 2) == parity;
  mask(own) = local_fit(s, nodes(own) / s.bandwidth, s.degree + 1, 0);
end
end

function rule = end_fit(s, row, n, rows)
% The fit at row / 2, in a window that is widened until it does not amplify noise, as a rule for each of the rows.
offsets = (0:n - 1)' - row / 2;
terms = min(s.degree + 1, n);
if s.interpolates && mod(row, 2) == 0
  rule = double(offsets == 0);
  return
end
fit = @(radius) local_fit(s, offsets / radius, terms, 0);
is_calm = @(rule) ~isempty(rule) && rule' * rule <= 1.25;
distances = sort(abs(offsets));
nominal = s.bandwidth / 2 * ~(s.interpolates && s.degree < 2);
wide = max([nominal, s.full_ends * (2 * nominal - row / 2), (distances(terms) + 0.125) / s.support]);
narrow = wide;
whole = 2 * distances(end) / s.support;
rule = fit(wide);
while isempty(rule) || (~is_calm(rule) && wide < whole)
  narrow = wide;
  wide = 1.3 * wide;
  rule = fit(wide);
end
for halving = 1:3 * (narrow < wide && wide < whole)
  middle = (narrow + wide) / 2;
  if is_calm(fit(middle))
    wide = middle;
  else
    narrow = middle;
  end
end
rule = local_fit(s, offsets / wide, terms, (rows - row) / 2 / wide);
end

function rules = end_rules(s, n)
% One row for each new value near the start. Each fit's share falls to 0 at the next one.
count = min(s.half, n);
anchors = unique([0:s.stride:count - 1, count - 1]);
around = [-1, anchors, count];
rules = zeros(count, n);
for k = 1:numel(anchors)
  rows = around(k) + 1:around(k + 2) - 1;
  shares = interp1(around(k:k + 2), [0, 1, 0], rows);
  rules(rows + 1, :) = rules(rows + 1, :) + (shares .* end_fit(s, anchors(k), n, rows))';
end
rules = rules(:, 1:find(any(rules, 1), 1, 'last'));
end

function g = subdivide(s, f, rules)
% One step of subdivision: n values become 2n - 1.
spread = zeros(2 * numel(f) - 1, 1);
spread(1:2:end) = f;
g = conv(spread, s.mask);
g = g(s.half + 1:end - s.half);
[count, reach] = size(rules);
g(1:count) = rules * f(1:reach);
g(end:-1:end - count + 1) = rules * f(end:-1:end - reach + 1);
end

function f = differences(f, derivative)
for order = 1:derivative
  f = diff(f);
end
end

function limit = limit_filter(mask, derivative)
% The limit function at the integers, of the mask that refines the differences.
for order = 1:derivative
  mask = filter(2, [1, 1], mask(1:end - 1));
end
limit = ones(size(mask)) / numel(mask);
for iteration = 1:2000
  before = limit;
  limit = conv(mask, limit);
  limit = limit(1:2:end) / sum(limit(1:2:end));
  if sum(abs(limit - before)) < 4e-15 * numel(mask), break, end
end
end

function out = near_start(s, f, derivative, rules, limit)
% The first results. After a few steps each lies far from the end, where the filter serves.
out = zeros(s.half, 1);
pending = s.half;
known = 0;
for level = 1:s.levels(derivative + 1)
  if derivative > 0  % take out what the derivative does not see, and make up for the halved step
    slope = (derivative == 2) * (f(s.half + 1) - f(1)) / s.half;
    f = (f - f(1) - slope * (0:s.start - 1)') * 2^derivative;
  end
  f = subdivide(s, f, rules);
  f = f(1:s.start);
  values = known + conv(differences(f, derivative), limit, 'valid');
  while pending > 1 && (pending - 1) * 2^level >= s.half
    pending = pending - 1;
    out(pending + 1) = values(pending * 2^level - s.half + 1);
  end
  out(1) = values(1);
  if derivative > 0 && s.degree >= derivative  % take out what is found, so that rounding does not build up in it
    f = f - (out(1) - known) * (0:s.start - 1)' .^ derivative / derivative;
    known = out(1);
  end
end
end
