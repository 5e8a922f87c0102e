-- keelson:after default/10
create table invoices as select id from notes;
