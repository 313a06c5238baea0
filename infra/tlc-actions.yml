AWSTemplateFormatVersion: "2010-09-09"
Description: >-
  What tlc-actions needs on AWS: a bucket, a role for GitHub's OIDC tokens, a role for Serverless jobs and, for
  clusters, the two EMR roles and a subnet.

Parameters:
  Owner:
    Type: String
    Description: The GitHub user or organisation, in the letter case that GitHub shows.
    AllowedPattern: '[\w-]+'
  Repository:
    Type: String
    Description: The repository's name, without its owner.
    AllowedPattern: '[\w.-]+'
  Branch:
    Type: String
    Description: The branch whose workflows may assume the role.
    Default: main
  OidcProviderArn:
    Type: String
    Description: The account's identity provider for token.actions.githubusercontent.com. If empty, one is created.
    Default: ""
  GlueDatabases:
    Type: String
    Description: The Glue databases that workflows and clusters may write to, as a pattern.
    Default: tlc*
  Clusters:
    Type: String
    Description: With false, the VPC and the clusters' roles are left out, and only Serverless can be used.
    AllowedValues: ["true", "false"]
    Default: "true"

Conditions:
  NeedsProvider: !Equals [!Ref OidcProviderArn, ""]
  WithClusters: !Equals [!Ref Clusters, "true"]

Resources:
  Bucket:
    Type: AWS::S3::Bucket
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      PublicAccessBlockConfiguration:
        BlockPublicAcls: true
        BlockPublicPolicy: true
        IgnorePublicAcls: true
        RestrictPublicBuckets: true
      LifecycleConfiguration:
        Rules:
          - Id: AbortUnfinishedUploads
            Status: Enabled
            AbortIncompleteMultipartUpload:
              DaysAfterInitiation: 1
          - Id: ExpireLogs
            Status: Enabled
            Prefix: logs/
            ExpirationInDays: 90

  BucketPolicy:
    Type: AWS::S3::BucketPolicy
    Properties:
      Bucket: !Ref Bucket
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: RequireTls
            Effect: Deny
            Principal: "*"
            Action: s3:*
            Resource: [!GetAtt Bucket.Arn, !Sub "${Bucket.Arn}/*"]
            Condition:
              Bool:
                aws:SecureTransport: false

  LakePolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: The bucket and its Glue tables, for workflows and jobs alike.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: [s3:ListBucket]
            Resource: !GetAtt Bucket.Arn
          - Effect: Allow
            Action: [s3:GetObject, s3:PutObject, s3:DeleteObject, s3:AbortMultipartUpload]
            Resource: !Sub "${Bucket.Arn}/*"
          - Effect: Allow
            Action: [glue:GetDatabase, glue:CreateDatabase, glue:GetTable, glue:CreateTable, glue:UpdateTable]
            Resource:
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:catalog
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:database/${GlueDatabases}
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:table/${GlueDatabases}/*

  OidcProvider:
    Type: AWS::IAM::OIDCProvider
    Condition: NeedsProvider
    Properties:
      Url: https://token.actions.githubusercontent.com
      ClientIdList: [sts.amazonaws.com]

  WorkflowRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRoleWithWebIdentity
            Principal:
              Federated: !If [NeedsProvider, !Ref OidcProvider, !Ref OidcProviderArn]
            Condition:
              StringEquals:
                token.actions.githubusercontent.com:aud: sts.amazonaws.com
              StringLike:
                # Repositories created since July 2026 have the second form, with an id after each name.
                token.actions.githubusercontent.com:sub:
                  - !Sub repo:${Owner}/${Repository}:ref:refs/heads/${Branch}
                  - !Sub repo:${Owner}@*/${Repository}@*:ref:refs/heads/${Branch}
      ManagedPolicyArns: [!Ref LakePolicy]
      Policies:
        - PolicyName: serverless
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Sid: List
                Effect: Allow
                Action: [elasticmapreduce:ListClusters, emr-serverless:ListApplications]
                Resource: "*"
              - Sid: CreateTaggedApplications
                Effect: Allow
                Action: [emr-serverless:CreateApplication]
                Resource: "*"
                Condition:
                  StringEquals:
                    aws:RequestTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: TagAtCreation
                Effect: Allow
                Action: [emr-serverless:TagResource]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/*
                Condition:
                  StringEquals:
                    aws:RequestTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: GainNoApplication
                Effect: Deny
                Action: [emr-serverless:TagResource]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*
                Condition:
                  StringNotEquals:
                    aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: Look
                Effect: Allow
                Action: [emr-serverless:GetApplication, emr-serverless:ListJobRuns, emr-serverless:GetJobRun]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*
              - Sid: UseTaggedApplications
                Effect: Allow
                Action: [emr-serverless:StartJobRun, emr-serverless:CancelJobRun]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*
                Condition:
                  StringEquals:
                    aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: PassTheExecutionRole
                Effect: Allow
                Action: [iam:PassRole]
                Resource: !GetAtt ExecutionRole.Arn
                Condition:
                  StringEquals:
                    iam:PassedToService: emr-serverless.amazonaws.com
              - Sid: FirstApplicationOfTheAccount
                Effect: Allow
                Action: [iam:CreateServiceLinkedRole]
                Resource: !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/aws-service-role/ops.emr-serverless.amazonaws.com/AWSServiceRoleForAmazonEMRServerless*

  ClusterPolicy:
    Type: AWS::IAM::RolePolicy
    Condition: WithClusters
    Properties:
      RoleName: !Ref WorkflowRole
      PolicyName: clusters
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: CreateTaggedClusters
            Effect: Allow
            Action: [elasticmapreduce:RunJobFlow, elasticmapreduce:AddTags]
            Resource: "*"
            Condition:
              StringEquals:
                aws:RequestTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
          - Sid: SetPoliciesAtCreation
            Effect: Allow
            Action: [elasticmapreduce:PutAutoTerminationPolicy, elasticmapreduce:PutManagedScalingPolicy]
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/*
          # A cluster that is being created has no id yet. One that has must be the repository's own already, or the
          # role could give it the tag that its other rights depend on.
          - Sid: GainNoCluster
            Effect: Deny
            Action:
              - elasticmapreduce:AddTags
              - elasticmapreduce:PutAutoTerminationPolicy
              - elasticmapreduce:PutManagedScalingPolicy
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/j-*
            Condition:
              StringNotEquals:
                aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
          - Sid: Look
            Effect: Allow
            Action: [elasticmapreduce:DescribeCluster, elasticmapreduce:ListSteps, elasticmapreduce:ListInstances]
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/*
          - Sid: UseTaggedClusters
            Effect: Allow
            Action:
              - elasticmapreduce:AddJobFlowSteps
              - elasticmapreduce:CancelSteps
              - elasticmapreduce:TerminateJobFlows
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/*
            Condition:
              StringEquals:
                aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
          - Sid: PassTheEmrRoles
            Effect: Allow
            Action: [iam:PassRole]
            Resource: [!GetAtt ServiceRole.Arn, !GetAtt InstanceRole.Arn]
            Condition:
              StringLike:
                iam:PassedToService: [elasticmapreduce.amazonaws.com*, ec2.amazonaws.com*]
          - Sid: FirstClusterOfTheAccount
            Effect: Allow
            Action: [iam:CreateServiceLinkedRole]
            Resource: !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/aws-service-role/elasticmapreduce.amazonaws.com*/AWSServiceRoleForEMRCleanup*

  SparkPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: What Spark needs besides, on a cluster and on Serverless.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: CommitOutput
            Effect: Allow
            Action: [s3:GetBucketLocation, s3:ListBucketMultipartUploads, s3:ListMultipartUploadParts]
            Resource: [!GetAtt Bucket.Arn, !Sub "${Bucket.Arn}/*"]
          - Sid: ReadTheMetastore
            Effect: Allow
            Action:
              - glue:GetDatabase
              - glue:GetDatabases
              - glue:GetTable
              - glue:GetTables
              - glue:GetPartition
              - glue:GetPartitions
              - glue:BatchGetPartition
              - glue:GetUserDefinedFunctions
            Resource: !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:*
          - Sid: CreateSparksDefaultDatabase
            Effect: Allow
            Action: [glue:CreateDatabase]
            Resource: !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:database/default
          - Sid: WritePartitions
            Effect: Allow
            Action: [glue:CreatePartition, glue:BatchCreatePartition, glue:UpdatePartition, glue:DeletePartition]
            Resource:
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:catalog
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:database/${GlueDatabases}
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:table/${GlueDatabases}/*

  ExecutionRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal:
              Service: emr-serverless.amazonaws.com
            Condition:
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId
      ManagedPolicyArns: [!Ref LakePolicy, !Ref SparkPolicy]

  ServiceRole:
    Type: AWS::IAM::Role
    Condition: WithClusters
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal:
              Service: elasticmapreduce.amazonaws.com
            Condition:
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId
      ManagedPolicyArns:
        - !Sub arn:${AWS::Partition}:iam::aws:policy/service-role/AmazonEMRServicePolicy_v2
      Policies:
        # The managed policy passes only a role named EMR_EC2_DefaultRole.
        - PolicyName: pass-the-instance-role
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: [iam:PassRole]
                Resource: !GetAtt InstanceRole.Arn
                Condition:
                  StringLike:
                    iam:PassedToService: ec2.amazonaws.com*
        # Nor does it let an account make its first Spot request.
        - PolicyName: first-spot-request
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: [iam:CreateServiceLinkedRole]
                Resource: !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/aws-service-role/spot.amazonaws.com/AWSServiceRoleForEC2Spot*
                Condition:
                  StringEquals:
                    iam:AWSServiceName: spot.amazonaws.com

  InstanceRole:
    Type: AWS::IAM::Role
    Condition: WithClusters
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal:
              Service: ec2.amazonaws.com
      ManagedPolicyArns:
        - !Ref LakePolicy
        - !Ref SparkPolicy
        - !Sub arn:${AWS::Partition}:iam::aws:policy/AmazonEC2ContainerRegistryReadOnly

  InstanceProfile:
    Type: AWS::IAM::InstanceProfile
    Condition: WithClusters
    Properties:
      # RunJobFlow takes one name, and checks iam:PassRole against it.
      InstanceProfileName: !Ref InstanceRole
      Roles: [!Ref InstanceRole]

  # EMR's managed policy launches only into a VPC and a subnet that carry this tag.
  Vpc:
    Type: AWS::EC2::VPC
    Condition: WithClusters
    Properties:
      CidrBlock: 10.80.0.0/16
      EnableDnsHostnames: true
      Tags:
        - { Key: for-use-with-amazon-emr-managed-policies, Value: "true" }

  # Public, because a private subnet needs a NAT gateway, which is billed by the hour. No port is opened.
  Subnet:
    Type: AWS::EC2::Subnet
    Condition: WithClusters
    Properties:
      VpcId: !Ref Vpc
      CidrBlock: 10.80.0.0/20
      AvailabilityZone: !Select [0, !GetAZs ""]
      MapPublicIpOnLaunch: true
      Tags:
        - { Key: for-use-with-amazon-emr-managed-policies, Value: "true" }

  Gateway:
    Type: AWS::EC2::InternetGateway
    Condition: WithClusters

  GatewayAttachment:
    Type: AWS::EC2::VPCGatewayAttachment
    Condition: WithClusters
    Properties:
      VpcId: !Ref Vpc
      InternetGatewayId: !Ref Gateway

  RouteTable:
    Type: AWS::EC2::RouteTable
    Condition: WithClusters
    Properties:
      VpcId: !Ref Vpc

  Route:
    Type: AWS::EC2::Route
    Condition: WithClusters
    DependsOn: GatewayAttachment
    Properties:
      RouteTableId: !Ref RouteTable
      DestinationCidrBlock: 0.0.0.0/0
      GatewayId: !Ref Gateway

  SubnetRoutes:
    Type: AWS::EC2::SubnetRouteTableAssociation
    Condition: WithClusters
    Properties:
      SubnetId: !Ref Subnet
      RouteTableId: !Ref RouteTable

  S3Endpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: WithClusters
    Properties:
      VpcId: !Ref Vpc
      ServiceName: !Sub com.amazonaws.${AWS::Region}.s3
      RouteTableIds: [!Ref RouteTable]

# Each description is the name of the repository variable that takes the value.
Outputs:
  Lake:
    Description: TLC_LAKE
    Value: !Sub s3://${Bucket}
  Role:
    Description: AWS_ROLE_ARN
    Value: !GetAtt WorkflowRole.Arn
  Region:
    Description: AWS_REGION
    Value: !Ref AWS::Region
  ExecutionRole:
    Description: EMR_EXECUTION_ROLE
    Value: !GetAtt ExecutionRole.Arn
  ServiceRole:
    Condition: WithClusters
    Description: EMR_SERVICE_ROLE
    Value: !Ref ServiceRole
  InstanceProfile:
    Condition: WithClusters
    Description: EMR_INSTANCE_PROFILE
    Value: !Ref InstanceProfile
  Subnet:
    Condition: WithClusters
    Description: EMR_SUBNET_ID
    Value: !Ref Subnet
