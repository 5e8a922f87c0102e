create table greetings (word text not null);
insert into greetings (word) values ('hello');
