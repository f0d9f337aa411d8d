create view job_result as
select job_id, convert_from(string_agg(content, ''::bytea order by chunk), 'UTF8')::json as result
from job_document
where kind = 'result'
group by job_id;

comment on view job_result is 'The result of each job that succeeded, as the API returns it.';

create view shipment as
select job.id            as job_id,
       job.tenant,
       job.batch_id,
       job.name          as job_name,
       s."from"          as source,
       s."to"            as destination,
       s.stage,
       s.quantity,
       s."unitCost"      as unit_cost,
       s."fuzzyQuantity" as fuzzy_quantity
from job
cross join lateral (select result from job_result where job_id = job.id offset 0) r
cross join lateral json_to_recordset(r.result -> 'shipments')
    as s("from" text, "to" text, stage integer, quantity numeric, "unitCost" numeric, "fuzzyQuantity" numeric[]);

comment on view shipment is 'A row for each shipment of each plan.';

create view iteration as
select job.id                      as job_id,
       job.tenant,
       job.batch_id,
       job.name                    as job_name,
       (s.step ->> 'index')::bigint as index,
       s.step ->> 'kind'           as kind,
       s.step ->> 'description'    as description,
       s.step
from job
join job_step_page page on page.job_id = job.id
cross join lateral (
    select line::json as step
    from string_to_table(convert_from(page.content, 'UTF8'), E'\n') line
    where line <> ''
) s;

comment on view iteration is 'A row for each stored step of each history.';
