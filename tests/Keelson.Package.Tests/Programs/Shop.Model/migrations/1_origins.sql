create table origins (name text not null);
insert into origins (name) values ('library');
