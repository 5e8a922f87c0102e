insert into origins (name) values ('program');
