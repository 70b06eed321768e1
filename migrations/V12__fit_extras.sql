-- What a fit's arcs have beside them: a loop, lossy leads, a tail. Null stands for none.
alter table fit add column extras json;
