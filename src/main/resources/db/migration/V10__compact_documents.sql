-- Small documents and the commonest steps are stored in short forms. What was stored before stays as it is.

alter table job_document add column encoding text;

comment on column job_document.encoding is 'digits (for a request), phrases (see expand_phrases), or null for bytes as they are served.';

-- The list is that of cartage.jobs.document.ResultPhrases, in its order. Stored results depend on it.
create function expand_phrases(short text) returns text
    language plpgsql immutable strict parallel safe as
$$
declare
    phrases constant text[] := array [
        '"from":"', '","to":"', '","quantity":', '"unitCost":', '"fuzzyQuantity":[',
        '"outcome":"optimal","method":"', '","ranking":"', '","totalCost":', '"fuzzyCost":[', '"fullyFuzzyCost":[',
        '"optimalCost":', '"gap":0,"bound":', '"proof":"certificate","shipments":[', '"unusedSupply":',
        '"unmetDemand":{},"extraSupply":{},"extraDelivery":{}', '"prices":{"sources":[', '"destinations":[',
        '"sourceNames":["', '"destinationNames":["', '"verified":true,"iterations":', '"solveMillis":', '"warnings":[',
        '","', '"place":"', '"period":"', '"product":"', '"distance":', '"drawn":', '"delivered":', '"unmetDemand":'];
begin
    for code in 1 .. cardinality(phrases) loop
        short := replace(short, chr(code), phrases[code]);
    end loop;
    return short;
end
$$;

comment on function expand_phrases is 'The JSON of a result in which control characters stand for common phrases.';

create or replace view job_result as
select job_id,
       case when bool_or(encoding = 'phrases')
            then expand_phrases(convert_from(string_agg(content, ''::bytea order by chunk), 'UTF8'))
            else convert_from(string_agg(content, ''::bytea order by chunk), 'UTF8')
       end::json as result
from job_document
where kind = 'result'
group by job_id;

-- The lines are those of cartage.jobs.document.StepLines. Their fields need no escaping.
create function step_json(line text) returns text
    language sql immutable parallel safe
return case
    when starts_with(line, '{') then line
    else format(
        case cardinality(string_to_array(line, E'\t'))
            when 5 then '{"index":%1$s,"kind":"allocate","description":"Ship %4$s from %2$s to %3$s.",'
                        '"from":"%2$s","to":"%3$s","quantity":%4$s,"cost":%5$s}'
            when 6 then '{"index":%1$s,"kind":"pivot","description":"Move %4$s onto %2$s to %3$s.",'
                        '"from":"%2$s","to":"%3$s","quantity":%4$s,"cost":%5$s,"reducedCost":%6$s}'
            when 8 then '{"index":%1$s,"kind":"pivot",'
                        '"description":"Move %4$s onto %2$s to %3$s; %7$s to %8$s leaves the basis.",'
                        '"from":"%2$s","to":"%3$s","quantity":%4$s,"cost":%5$s,"reducedCost":%6$s,'
                        '"leaving":{"from":"%7$s","to":"%8$s"}}'
        end,
        variadic string_to_array(line, E'\t'))
end;

comment on function step_json is 'Puts a line of job_step_page into words, as the JSON that the API serves.';
comment on table job_step_page is 'A run of a job''s history, one step a line. See step_json.';

create or replace view iteration as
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
    select step_json(line)::json as step
    from string_to_table(convert_from(page.content, 'UTF8'), E'\n') line
    where line <> ''
    offset 0
) s;
