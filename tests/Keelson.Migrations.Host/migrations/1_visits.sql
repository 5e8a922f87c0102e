create table visits (place text not null);
insert into visits (place) values ('file');
