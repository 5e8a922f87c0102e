create table notes (id integer primary key, body text not null);
insert into notes (body) values ('naïve "sqlite" \ 東京');
